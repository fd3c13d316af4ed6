"""Anywhere on a member: nodes on members, the segments between them, and stretches of those.

The solver sees only segments, each an ordinary member. The user sees whole members.
"""

from castigliano.places.segments import in_segments
from castigliano.places.stretches import Leg, legs_of, segment_at

__all__ = ["Leg", "in_segments", "legs_of", "segment_at"]
