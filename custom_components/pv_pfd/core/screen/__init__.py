"""Stage 1: is this reading sound, and is its regulator free to track?"""
