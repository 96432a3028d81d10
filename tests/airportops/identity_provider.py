"""A small OpenID Connect provider on loopback, which logs in whoever `claims` describes."""

import base64
import hashlib
import json
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa

CLIENT_ID, CLIENT_SECRET = "airportops", "only-for-tests"


def new_key():
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


class Provider(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.published_key = self.signing_key = new_key()
        self.claims = {"sub": "17", "preferred_username": "night-desk"}
        self.asked = {}
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def __exit__(self, *error):
        self.shutdown()
        self.server_close()

    def id_token(self):
        standard = {"iss": self.url, "aud": CLIENT_ID, "nonce": self.asked["nonce"]}
        payload = standard | {"exp": int(time.time()) + 300} | self.claims
        return jwt.encode(payload, self.signing_key, "RS256", {"kid": "1"})


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        provider, address = self.server, urlsplit(self.path)
        if address.path == "/authorize":
            provider.asked = asked = dict(parse_qsl(address.query))
            answer = urlencode({"code": "granted", "state": asked["state"]})
            return self._send(302, {}, Location=f"{asked['redirect_uri']}?{answer}")
        key = jwt.algorithms.RSAAlgorithm.to_jwk(provider.published_key.public_key(), as_dict=True)
        documents = {
            "/keys": {"keys": [key | {"kid": "1", "alg": "RS256"}]},
            "/userinfo": provider.claims,
            "/.well-known/openid-configuration": {
                "issuer": provider.url,
                "authorization_endpoint": f"{provider.url}/authorize",
                "token_endpoint": f"{provider.url}/token",
                "userinfo_endpoint": f"{provider.url}/userinfo",
                "jwks_uri": f"{provider.url}/keys",
            },
        }
        return self._send(200, documents[address.path])

    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        proof = base64.urlsafe_b64encode(hashlib.sha256(form["code_verifier"].encode()).digest())
        expected = CLIENT_SECRET, self.server.asked["code_challenge"]
        if (form["client_secret"], proof.decode().rstrip("=")) != expected:
            return self._send(400, {"error": "invalid_grant"})
        return self._send(200, {"access_token": "access", "id_token": self.server.id_token()})

    def _send(self, status, body, **headers):
        self.send_response(status)
        for name, value in {"Content-Type": "application/json", **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(json.dumps(body).encode())

    def log_message(self, *arguments):
        pass
