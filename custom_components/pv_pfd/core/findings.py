"""What passes between a method, which looks for shade, and the cut-off loop, which acts on it."""

from dataclasses import dataclass

from .arrays import Bools, Floats, Ints


@dataclass(frozen=True, slots=True)
class Situation:
    """Where each panel stands in the cut-off loop."""

    absent: Bools
    """Cut off or still settling: not judged, and no one's reference."""
    alerted: Bools
    on_retest: Bools


@dataclass(frozen=True, slots=True)
class StringFindings:
    """What only a series string has."""

    fault: Ints
    isolate: Bools
    rank: Floats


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
