"""Simulated devices that speak their real protocols, on loopback only."""

import socket

LOOPBACK = "127.0.0.1"


def free_port() -> int:
    """Return a loopback port that nothing listens on, and that nothing else is given for a minute."""
    with socket.create_server((LOOPBACK, 0)) as listener, socket.create_connection(listener.getsockname()):
        # The end that closes first lingers in TIME_WAIT. A server may still bind the port by its number.
        listener.accept()[0].close()
        return int(listener.getsockname()[1])
