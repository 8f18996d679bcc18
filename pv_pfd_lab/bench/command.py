def configure(p):
    pass
