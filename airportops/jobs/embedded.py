"""The queue that needs no server: kombu's SQLAlchemy transport on an SQLite file."""

from queue import Empty
from typing import Any

from kombu.transport import sqlalchemy


class Channel(sqlalchemy.Channel):
    def _get(self, queue: str, timeout: Any = None) -> Any:
        # Workers poll, and looking first spares the file a write lock each time.
        if not self._size(queue):
            raise Empty
        payload = super()._get(queue)
        # kombu only hides a delivered message, so the file would grow for ever.
        self.session.query(self.message_cls).filter_by(visible=False).delete()
        self.session.commit()
        return payload

    def close(self) -> None:
        super().close()
        if self._session:
            self._session.close()


class Transport(sqlalchemy.Transport):
    Channel = Channel
    polling_interval = 0.1
