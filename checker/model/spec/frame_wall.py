"""What only a frame-wall building has."""

from checker.files.spec import Spec


class WallFrameSpec(Spec):
    pass


class FrameWallSpec(Spec):
    pass
