"""Trust on first use, for devices with self-signed certificates."""

import hashlib
import ssl

from .errors import SourceError
from .network import probe

# OpenSSL's flag, which the ssl module does not name. A boat's clocks are often wrong.
_NO_CHECK_TIME = 0x200000


def _client_context() -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname = False
    return context


async def fetch_certificate(host: str, port: int, refused: str) -> str:
    """Return the certificate that a server shows, as PEM."""
    context = _client_context()
    context.verify_mode = ssl.CERT_NONE
    if certificate := await probe(host, port, refused, context):
        return ssl.DER_cert_to_PEM_cert(certificate)
    raise SourceError("tls_failed")


def trusting_only(certificate: str) -> ssl.SSLContext:
    """Return a context that accepts this certificate under any host name. This call blocks."""
    context = _client_context()
    context.verify_flags = ssl.VerifyFlags(ssl.VERIFY_X509_PARTIAL_CHAIN | _NO_CHECK_TIME)
    context.load_verify_locations(cadata=certificate)
    return context


def fingerprint(certificate: str) -> str:
    """Return the SHA-256 fingerprint, as browsers show it."""
    return hashlib.sha256(ssl.PEM_cert_to_DER_cert(certificate)).digest().hex(" ").upper()
