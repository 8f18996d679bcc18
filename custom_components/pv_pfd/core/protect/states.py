"""The whole cut-off loop: the phases of a panel's alert, and the states of a switch.

Nothing changes either but a row of these tables. Each row reads: from these, on this event, to that.
"""

from enum import IntEnum, StrEnum, auto


class Phase(IntEnum):
    """An alert rests and is retested whether or not any switch is known. The numbers are stored."""

    WATCHING = 0
    ALERTED = 1
    RESTING = 2
    AWAITING = 3  # The alert has ended, and the panel is not back yet.
    RETESTING = 4


class State(StrEnum):
    """Why a switch is where it is. The values are stored."""

    UNSEEN = auto()
    CLOSED = auto()
    CUT = auto()  # For shade or overheating.
    LENT = auto()  # Under an alert, to a person or to an automation with rules of its own.
    OWED = auto()  # The cut-off is over, and it has yet to stay closed.
    ASKED = auto()  # The same on a person's word, which waits for no automation.
    GIVEN_UP = auto()  # It keeps opening, which may be a person at the device.
    DROPPED = auto()  # By a power cut.
    FOUND_OPEN = auto()  # For no reason on record.
    SWITCHED_OFF = auto()  # By its owner, in Home Assistant.
    KEPT_OFF = auto()
    KEPT_SWITCHED_OFF = auto()  # Both, so the end of keeping off does not close it.
    TESTING = auto()


WATCHING, ALERTED, RESTING, AWAITING, RETESTING = Phase
UNSEEN, CLOSED, CUT, LENT, OWED, ASKED, GIVEN_UP, DROPPED, FOUND_OPEN = list(State)[:9]
SWITCHED_OFF, KEPT_OFF, KEPT_SWITCHED_OFF, TESTING = list(State)[9:]
OWING, KEPT = {CUT, LENT, OWED, ASKED}, {KEPT_OFF, KEPT_SWITCHED_OFF}
OWNERS = {SWITCHED_OFF, *KEPT}
OFF_WITHOUT_ALERT = {DROPPED, FOUND_OPEN, TESTING, *OWNERS}

# fmt: off
ALERT = [
    ({WATCHING, RETESTING},            "shaded",                  ALERTED),
    ({ALERTED},                        "clear",                   WATCHING),
    ({ALERTED},                        "gone",                    RESTING),
    ({RESTING},                        "back early",              ALERTED),
    ({RESTING},                        "rested",                  AWAITING),
    ({AWAITING},                       "end unheard",             RESTING),
    ({AWAITING},                       "back",                    RETESTING),
    ({RETESTING},                      "retest over",             WATCHING),
    ({ALERTED, RESTING},               "paused",                  AWAITING),
    ({WATCHING},                       "recalled",                AWAITING),
    (set(Phase),                       "switched off",            WATCHING),
]
# The first row that fits is taken, until none does.
SWITCH = [
    (KEPT,                             "owner opens",             KEPT_SWITCHED_OFF),
    (set(State) - KEPT,                "owner opens",             SWITCHED_OFF),
    (OWNERS,                           "owner closes",            UNSEEN),
    ({SWITCHED_OFF},                   "keep off",                KEPT_SWITCHED_OFF),
    (set(State) - OWNERS,              "keep off",                KEPT_OFF),
    ({KEPT_SWITCHED_OFF},              "resume",                  SWITCHED_OFF),
    ({KEPT_OFF},                       "resume",                  ASKED),
    ({GIVEN_UP, *OWING},               "retest",                  ASKED),
    ({DROPPED, FOUND_OPEN},            "reconnect",               ASKED),
    (set(State) - OWNERS,              "in test",                 TESTING),
    ({TESTING},                        "out of test",             UNSEEN),
    ({UNSEEN, CLOSED, *OWING},         "must cut",                CUT),
    (OWING,                            "alert of others",         LENT),
    ({CUT, LENT},                      "may close",               OWED),
    ({OWED, ASKED},                    "stayed closed",           CLOSED),
    ({OWED, ASKED},                    "keeps opening",           GIVEN_UP),
    ({UNSEEN, CLOSED},                 "open under alert",        OWED),
    ({CLOSED},                         "open after power cut",    DROPPED),
    ({UNSEEN, CLOSED},                 "open",                    FOUND_OPEN),
    ({UNSEEN, DROPPED, FOUND_OPEN},    "closed",                  CLOSED),
    ({SWITCHED_OFF},                   "closed, no order pending", CLOSED),
    ({GIVEN_UP},                       "closed",                  OWED),
    ({DROPPED},                        "automation acts",         OWED),
    ({FOUND_OPEN},                     "rewired",                 UNSEEN),
]
# fmt: on
