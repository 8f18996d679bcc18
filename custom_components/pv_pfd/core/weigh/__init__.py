"""Stage 3: has it been under its floor for long enough?"""
