"""The review of the past as an owner meets it: read from the recorder, priced, worded and drawn.

`words`, `telling`, `pictures` and `document` know nothing of Home Assistant, since `replay` uses them too.
"""
