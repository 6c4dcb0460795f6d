"""The one elastic core: beams and springs under exact joints, by the force method (docs/theory.md).

Arrays lead with an axis of poses. Twists and wrenches are in world axes about the mechanism's
centre, unless they are called local.
"""
