"""What a command is waiting for, and how long that will take at the rate measured so far."""

from bisect import bisect_right
from dataclasses import dataclass, field

from sarrus.progress import Outlook

_SPACING = 0.2  # s between the shares that are kept
_MEASURED = 2.0  # s of a stage, from which its rate is told
_STALLED = 20.0  # s without a share, after which the wait so far is taken as the least that a stage needs
_UNDER_WAY = 1.5  # s since its last word, for a stage that runs beside the latest


@dataclass(eq=False)
class Stage:
    """`marks` are times, each with the share that was done."""

    name: str
    interrupted: "Stage | None"
    outlook: Outlook = field(default_factory=Outlook)
    heard: float = 0.0
    marks: list[tuple[float, float]] = field(default_factory=list)

    @property
    def share(self) -> float:
        return self.marks[-1][1]

    def age(self, now: float) -> float:
        return now - self.marks[0][0]

    def left(self, now: float) -> float | None:
        """Seconds, with the work that is known to follow. Only the later half counts, as starts are slow."""
        last, share = self.marks[-1]
        middle = bisect_right(self.marks, ((self.marks[0][0] + last) / 2, 1.0))
        then, before = self.marks[min(middle, len(self.marks) - 1) - 1]
        if share > before and self.age(now) >= _MEASURED:
            whole = (last - then) / (share - before)
            return max(whole * (1 - share + self.outlook.to_follow) - (now - last), 0.0)
        if self.outlook.to_follow and self.age(now) >= _STALLED:
            return self.age(now) * self.outlook.to_follow
        return None


class Forecast:
    def __init__(self, now: float) -> None:
        self._first = self._latest = Stage("Working", None, marks=[(now, 0.0)])
        self._stages: dict[str, Stage] = {}

    def note(self, now: float, name: str, share: float, outlook: Outlook) -> None:
        stage = self._stages.get(name)
        if share >= 1:
            if stage is not None:
                self._end(now, stage)
            return
        if stage is None or share < stage.share:
            earlier = stage.interrupted if stage else self._latest
            stage = self._stages[name] = Stage(name, earlier, marks=[(now, share)])
        elif share > stage.share:
            if len(stage.marks) > 1 and stage.marks[-1][0] - stage.marks[-2][0] < _SPACING:
                stage.marks.pop()
            stage.marks.append((now, share))
        stage.outlook, stage.heard, self._latest = outlook, now, stage

    def _end(self, now: float, ended: Stage) -> None:
        """Whatever was silent meanwhile may have been waiting for it, and so is measured afresh."""
        del self._stages[ended.name]
        if ended is self._latest:
            self._latest = ended.interrupted or self._first
        for stage in (self._latest, *self._stages.values()):
            if stage.heard <= ended.marks[0][0]:
                stage.marks = [(now, stage.share)]

    def awaited(self, now: float) -> Stage:
        """Of the stages that run side by side, the one that will end last."""
        beside = (s for s in self._stages.values() if self._latest.marks[0][0] < s.heard > now - _UNDER_WAY)
        return max((self._latest, *beside), key=lambda stage: (stage.left(now) or 0.0, stage.name))


def in_words(seconds: float) -> str:
    """No more exactly than it is known."""
    if seconds < 90:
        return f"{max(round(seconds), 1) if seconds < 15 else 5 * round(seconds / 5)} s"
    return f"{seconds / 60:.0f} minutes" if seconds < 6000 else f"{float(f'{seconds / 3600:.2g}'):g} hours"
