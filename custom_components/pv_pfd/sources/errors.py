"""Why a source failed, as keys of messages that say what to do."""


class SourceError(Exception):
    """A failure with a translated message."""

    def __init__(self, key: str, detail: object = "") -> None:
        super().__init__(f"{key}: {detail}" if detail != "" else key)
        self.key = key
        self.detail = str(detail)


class LoginError(SourceError):
    """The source needs the user's attention before it lets anyone in."""


class CertificateChangedError(LoginError):
    """The source shows another certificate than the remembered one."""

    def __init__(self) -> None:
        super().__init__("certificate_changed")
