"""What passes between a method, which looks for shade, and the cut-off loop, which acts on it."""

from dataclasses import dataclass

from .arrays import Bools, Floats, Ints

ALLOWANCE = 0.055
"""Of its expected output, by which a healthy panel may be short."""


@dataclass(frozen=True, slots=True)
class Situation:
    """Where each panel stands in the cut-off loop."""

    absent: Bools
    """Cut off or still settling: not judged, and no one's reference."""
    on_retest: Bools


@dataclass(frozen=True, slots=True)
class StringFindings:
    """What only a series string has."""

    fault: Ints
    isolate: Bools
    rank: Floats


@dataclass(frozen=True, slots=True)
class Comparison:
    """How the robust method last held each panel against its peers."""

    light: Floats
    reference: Floats
    """What the light gives a faultless panel of this size and angle. It is known for a cut-off one too."""
    ratio: Floats
    """The output over the reference. It is unknown where the panel is not judged."""
    unshaded: Floats
    """The ratio that the panel reaches when free of shade."""
    shortfall: Floats
    suspected: Bools
    limited: bool
    lag: float
    """How old the readings are, in seconds."""


@dataclass(frozen=True, slots=True)
class Findings:
    """A method's view of one snapshot."""

    expected: Floats
    reason: Ints
    shaded: Bools
    cleared: Bools
    """Seen to be free of shade, in light that would have shown it."""
    dark: Bools
    """The light has been low for long enough to release every alert."""
    no_output: Bools
    weak: Bools
    loss: Ints
    risk: Ints
    strings: StringFindings | None = None
    backflow: Bools | bool = False
    comparison: Comparison | None = None
