"""Spring-driven deployment: forward dynamics with friction, end stops and latches (docs/deployment.md)."""

from sarrus.analysis.deployment.released import Deployment, deployment

__all__ = ["Deployment", "deployment"]
