"""One pass over a file: read it, compare it with what is stored, and perhaps store it.

Reading takes longest and so needs no lock. To store, compare and store under the airport's lock.
"""

import hashlib

from airportops import audit
from airportops.models import User
from airportops.tables import OnProgress, Source
from engine.storage import to_data
from gates.models import Gate
from imports.choices import Choices
from imports.models import Upload
from imports.previewing import preview
from imports.profiles import read_as_before, remember
from imports.reading import File
from imports.storing import store
from imports.summary import Summary

_COUNTS = ("added", "changed", "unchanged", "removed", "skipped")


class Pass:
    def __init__(
        self,
        upload: Upload,
        choices: Choices,
        *,
        recall: bool,
        on_progress: OnProgress | None = None,
    ) -> None:
        """With `recall`, the choices made for the last such file fill in what is left open."""
        self._upload, self.choices = upload, choices
        source = Source(upload.name, bytes(upload.content))
        self._file = File(upload.airport, upload.kind, source, on_progress)
        self._read_with = self._setting()
        if recall:
            self.reading, self.choices, upload.signature = read_as_before(self._file, choices)
        else:
            self.reading = self._file.read(choices)

    def compare(self) -> Summary:
        if self._setting() != self._read_with:
            self.reading = self._file.read(self.choices)
        self._changes, self._summary = preview(self._file, self.reading, self.choices)
        return self._summary

    def store(self, actor: User) -> None:
        """What `compare` last found."""
        upload, summary = self._upload, self._summary
        airport, content = upload.airport, self._file.source.content
        store(actor, airport, self._changes, self.choices, summary.unknown_types)
        remember(upload, self.choices, self.reading)
        upload.status, upload.content, upload.revision = (
            Upload.Status.DONE,
            b"",
            upload.revision + 1,
        )
        upload.choices_data, upload.summary_data = to_data(self.choices), to_data(summary)
        upload.save()
        details = {name: getattr(summary, name) for name in _COUNTS}
        details |= {"kind": upload.kind, "sha256": hashlib.sha256(content).hexdigest()}
        entry = audit.Entry("import.completed", upload, after=details)
        audit.record(entry, actor=actor, airport=airport)

    def _setting(self) -> object:
        """What reading depends on: the airport's zone and scale, and its gates."""
        airport = self._upload.airport
        gates = Gate.objects.filter(airport=airport).values_list("pk", "revision")
        return airport.revision, list(gates)
