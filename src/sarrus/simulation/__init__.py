"""The mechanism in PyBullet. Never imports the analysis."""
