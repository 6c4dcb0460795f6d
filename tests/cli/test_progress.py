import io
import os
import sys
import time

import pytest

import sarrus
from sarrus import progress
from sarrus.cli import progress as display
from sarrus.cli.output import reporting
from sarrus.compare.beside import Beside
from sarrus.errors import NoSolutionError, warn
from sarrus.progress import counted, expecting, outlook, report, reported_to


class Screen(io.StringIO):
    def isatty(self):
        return True

    @property
    def lines(self):
        """As they stand, once each return has gone back over its line."""
        shown = []
        for line in self.getvalue().split("\n"):
            text = ""
            for part in line.split("\r"):
                text = part + text[len(part) :]
            shown.append(text.rstrip())
        return shown


class Command:
    """Work on a clock of its own, which ticks twice a second."""

    def __init__(self, stream=None):
        self.now, self.stream = 0.0, stream or io.StringIO()
        self.display = display.Display(self.stream, lambda: self.now)

    def work(self, seconds, **stages):
        """Each stage is a function from the time so far to its share, or to None if it says nothing."""
        for tick in range(int(2 * seconds)):
            for name, share in stages.items():
                if share(tick / 2) is not None:
                    self.display.update(name, share(tick / 2))
            self.display.tick()
            self.now += 0.5
        return self.stream.getvalue().splitlines()


def silent(t):
    return None if t else 0.0


def forecasts(lines):
    return [line for line in lines if "To shorten it" in line]


def test_a_log_gets_nothing_for_two_seconds_and_few_lines_for_an_hour():
    command = Command()
    assert command.work(2, Reading=silent) == []
    lines = command.work(3600, Solving=lambda t: t / 3600)
    assert lines[:2] == ["[0:02] Solving...", "[0:10] Solving: 0 %, about 60 minutes left"]
    assert lines[-1] == "[50:40] Solving: 84 %, about 9 minutes left"
    assert len(lines) == 12


def test_long_work_says_so_once_at_the_start_with_what_follows_and_the_remedy():
    command = Command()
    with expecting(advice="shorten `duration`", to_follow=6):
        early = forecasts(command.work(6, Solving=lambda t: t / 60))
        assert early == ["At this rate, 7 minutes or more to go. To shorten it, shorten `duration`."]
        assert forecasts(command.work(100, Refining=lambda t: t / 100)) == early
        assert "7.8 hours" in forecasts(command.work(6, Polishing=lambda t: t / 4000))[1]


@pytest.mark.parametrize(
    "share", [lambda t: t / 100, lambda t: max(t / 1e4, (t - 2) / 60)], ids=["even", "slow start"]
)
def test_work_of_a_minute_or_so_raises_no_alarm(share):
    with expecting(advice="wait"):
        assert not forecasts(Command().work(60, Solving=share))


def test_of_two_sides_the_slower_is_shown_whichever_spoke_last():
    lines = Command().work(41, Slow=lambda t: t / 1000, Quick=lambda t: t / 50)
    assert len(lines) == 4 and all("Slow" in line for line in lines)


def test_work_with_no_share_yet_is_judged_by_the_wait_so_far():
    with expecting(advice="use fewer points", to_follow=499):
        assert "2.8 hours or more" in forecasts(Command().work(21, Sweeping=silent))[0]
    with expecting(advice="lower --count"):
        assert not forecasts(Command().work(59, Iterating=silent))
        assert forecasts(Command().work(900, Iterating=silent)) == [
            "This may take many minutes. To shorten it, lower --count."
        ]


def test_compiling_does_not_count_against_the_stage_that_it_interrupts():
    command = Command(Screen())
    with expecting(advice="wait", to_follow=100):
        command.work(1, Settling=silent)
        with expecting(advice="", to_follow=0):
            command.work(40.5, Compiling=lambda t: t / 40)
    assert not forecasts(command.work(5))
    assert command.stream.lines == ["0:46 Settling..."]


def test_nor_does_it_while_the_other_side_works():
    command = Command()
    with expecting(advice="wait", to_follow=2):
        command.work(1, Solving=silent, Simulating=silent)
        command.work(20.5, Compiling=lambda t: t / 20, Simulating=lambda t: t / 30)
        assert not forecasts(command.work(10, Solving=lambda t: 1e-4 + t / 20))


def test_a_terminal_keeps_one_line_that_fits(monkeypatch):
    monkeypatch.setenv("COLUMNS", "60")
    command = Command(Screen())
    command.work(10.5, Solving=lambda t: t / 40)
    assert command.stream.lines == ["0:10 [####------------] Solving: 25 %, about 30 s left"]
    command.work(1, **{"A long name " * 9: silent})
    assert len(command.stream.lines) == 1 and len(command.stream.lines[0]) < 60


def test_warnings_and_results_never_share_a_line_with_progress(monkeypatch):
    screen = Screen()
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr(sys, "stdout", screen)
    monkeypatch.setattr(display, "_FIRST_BAR", 0)
    monkeypatch.setattr(display, "_TICK", 0.001)

    def wait_for_the_line():
        for _ in range(2000):
            if "Finding the modes" in screen.lines[-1]:
                return
            time.sleep(0.01)
        raise AssertionError(screen.lines)

    def command():
        wait_for_the_line()
        warn("careful")
        wait_for_the_line()
        print("the answer")

    reporting(command, "Finding the modes")()
    assert screen.lines == ["warning: careful", "the answer", ""]


def test_only_a_loop_that_lasts_is_reported(monkeypatch):
    heard, clock = [], iter([0, 0.1, 0.2, 0.2, 0.4, 0.6, 0.8, 1.0])
    monkeypatch.setattr(progress, "monotonic", lambda: next(clock))
    with reported_to(lambda *said: heard.append(said)):
        assert list(counted("Brief", "ab")) + list(counted("Long", "abcd")) == list("ababcd")
    assert heard == [("Long", 0.5), ("Long", 0.75), ("Long", 1.0)]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="it forks")
def test_the_second_core_passes_on_its_progress_and_its_error_while_this_one_works():
    def task():
        with expecting(to_follow=3):
            report("Theirs", 0.5)
        raise NoSolutionError("it diverged")

    heard = set()
    listening = reported_to(lambda stage, share: heard.add((stage, share, outlook.get().to_follow)))
    with listening, pytest.raises(NoSolutionError), Beside(task, forks=True):
        for _ in range(2000):
            report("Ours")
            time.sleep(0.01)
    assert heard - {("Ours", 0, 0)} == {("Theirs", 0.5, 3)}


def test_a_study_tells_its_stages_with_the_settings_that_would_shorten_it(tmp_path):
    study = tmp_path / "map.yaml"
    study.write_text("model: four_bar\nkind: map\ngrid: {a: {from: -0.1, to: 0.1}}\nquantities: [stiffness]")
    heard = {}
    sarrus.run(study, progress=lambda stage, share: heard.update({stage: (share, outlook.get().advice)}))
    assert heard["Finding the poses"][0] == heard["Surveying the poses"][0] == 1
    assert heard["Surveying the poses"][1].startswith("use fewer points in `grid`, ask for fewer")
