"""Stage 3: is that shade, or a limit, or neither?"""
