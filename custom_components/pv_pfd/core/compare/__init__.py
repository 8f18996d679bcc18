"""Stage 2: how does each panel stand against its peers, now and at this time on other days?

Nothing here has a unit, and nothing knows a size, an angle or a place. Time runs along the last axis, so
that the same code serves one moment in the product and a whole day in training.
"""
