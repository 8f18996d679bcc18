"""Beside the stages: how does this array behave when it is healthy?"""
