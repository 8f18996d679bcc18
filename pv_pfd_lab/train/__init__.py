"""Trains the judge on made-up arrays in which all is drawn at random, over wider ranges than seem real.

This simulator shares no code with the physics simulator, which stays an independent test.
"""
