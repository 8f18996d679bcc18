"""A real Mosquitto, with the ports, the login and the kind of certificate that a GX has."""

import asyncio
import os
import shutil
import signal
from datetime import UTC, datetime
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa

from ..errors import UserError
from . import LOOPBACK, free_port


def _program(name: str) -> str:
    if found := shutil.which(
        name, path=os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin", "/usr/local/sbin"])
    ):
        return found
    raise UserError(f"{name} is not installed. It comes with the mosquitto package.")


def self_signed() -> bytes:
    """Return a new certificate and its key, as PEM."""
    key = rsa.generate_private_key(65537, 2048)
    name = x509.Name.from_rfc4514_string("CN=venus.local")
    certificate = x509.CertificateBuilder(
        name,
        name,
        key.public_key(),
        x509.random_serial_number(),
        datetime(2020, 1, 1, tzinfo=UTC),
        datetime(2120, 1, 1, tzinfo=UTC),
    ).sign(key, hashes.SHA256())
    pem = serialization.Encoding.PEM
    secret = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return certificate.public_bytes(pem) + secret


class Mosquitto:
    """`port` is open to all, as in the Unsecured profile. `tls_port` needs one of the `logins`."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.port, self.tls_port = free_port(), free_port()
        self.logins: dict[str, str] = {}
        self.certificate_file = folder / "venus.pem"
        self._process: asyncio.subprocess.Process | None = None
        self.renew_certificate()

    def renew_certificate(self) -> None:
        """Make a new self-signed certificate, which applies from the next start."""
        self.certificate_file.write_bytes(self_signed())

    async def start(self) -> None:
        await self._write_logins()
        settings = self._folder / "mosquitto.conf"
        lines = [
            # Started by root, Mosquitto would switch to a user who cannot read these files.
            "user root",
            "per_listener_settings true",
            "set_tcp_nodelay true",
            f"listener {self.port} {LOOPBACK}",
            "allow_anonymous true",
            f"listener {self.tls_port} {LOOPBACK}",
            f"certfile {self.certificate_file}",
            f"keyfile {self.certificate_file}",
            f"password_file {self._folder / 'logins'}",
        ]
        settings.write_text("\n".join(lines) + "\n")
        log = self._folder / "mosquitto.log"
        with log.open("wb") as output:
            self._process = await asyncio.create_subprocess_exec(
                _program("mosquitto"), "-c", settings, stderr=output
            )
        while self._process.returncode is None:
            if " running" in log.read_text():
                return
            await asyncio.sleep(0.01)
        raise UserError(f"Mosquitto did not start: {log.read_text()}")

    async def reload_logins(self) -> None:
        await self._write_logins()
        if self._process:
            self._process.send_signal(signal.SIGHUP)

    async def _write_logins(self) -> None:
        file = self._folder / "logins"
        file.touch(0o600)
        file.write_text("".join(f"{name}:{password}\n" for name, password in self.logins.items()))
        await (await asyncio.create_subprocess_exec(_program("mosquitto_passwd"), "-U", file)).wait()

    async def stop(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            await process.wait()
