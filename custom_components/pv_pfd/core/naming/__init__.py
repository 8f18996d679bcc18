"""Stage 4: what kind of loss is it, and why is a panel not judged?"""
