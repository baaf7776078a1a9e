"""Starts `koka-syntax server` behind pytest-lsp's client, which also warns of anything that it has not declared."""

import asyncio
import os
import shutil
from pathlib import Path

import pytest
from lsprotocol import converters
from lsprotocol import types as lsp
from pytest_lsp import ClientServerConfig, client_capabilities

CONVERTER = converters.get_converter()
TIMEOUT = 60


class Editor:
    """Speaks plain JSON values to the tests, and checks them against the protocol's types on the way."""

    def __init__(self, client, folder):
        self.client, self.folder, self.versions = client, folder, {}
        self.published, self.option_warnings = [], []

        def record(params):
            self.published.append(CONVERTER.unstructure(params))

        client.protocol.fm.features[lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS] = record
        client.protocol.fm.features["koka-syntax/optionWarning"] = lambda params: self.option_warnings.append(params)

    def notify(self, method, params):
        self.client.protocol.notify(method, CONVERTER.structure(params, lsp.METHOD_TO_TYPES[method][2]))

    async def request(self, method, params):
        typed = CONVERTER.structure(params, lsp.METHOD_TO_TYPES[method][2])
        result = await asyncio.wait_for(self.client.protocol.send_request_async(method, typed), TIMEOUT)
        return CONVERTER.unstructure(list(result) if isinstance(result, tuple) else result)

    async def ask(self, method, uri, at=None, **params):
        position = {"position": {"line": at[0], "character": at[1]}} if at else {}
        return await self.request(f"textDocument/{method}", {"textDocument": {"uri": uri}, **position, **params})

    def open(self, text, name="main.kk"):
        uri = name if ":" in name else (self.folder / name).as_uri()
        self.versions[uri] = self.versions.get(uri, 0) + 1
        item = {"uri": uri, "languageId": "koka", "version": self.versions[uri], "text": text}
        self.notify("textDocument/didOpen", {"textDocument": item})
        return uri

    def change(self, uri, *changes):
        self.versions[uri] += 1
        name = {"uri": uri, "version": self.versions[uri]}
        self.notify("textDocument/didChange", {"textDocument": name, "contentChanges": list(changes)})

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())
        return path.as_uri()

    def configure(self, settings):
        self.notify("workspace/didChangeConfiguration", {"settings": settings})

    def warnings(self):
        return [shown.message for shown in self.client.messages]

    def close(self, uri):
        self.notify("textDocument/didClose", {"textDocument": {"uri": uri}})

    async def diagnostics(self, uri, closed=False):
        """Those of the file's current version."""
        wanted = (uri, None if closed else self.versions[uri])
        for _ in range(TIMEOUT * 500):
            for published in reversed(self.published):
                if (published["uri"], published.get("version")) == wanted:
                    return list(published["diagnostics"])
            await asyncio.sleep(0.002)
        raise TimeoutError(f"no diagnostics for {wanted}")


@pytest.fixture
def library():
    """A small stand-in for Koka's library."""
    return Path(__file__).resolve().parents[1] / "library"


@pytest.fixture
async def start(tmp_path):
    clients = []

    async def start_editor(
        encoding="utf-16", options=None, declares=True, environment=None, has_root=True, extras=None
    ):
        # Whether this machine has a `koka` must make no difference.
        environment = {**os.environ, "PATH": "", "koka_options": "", **(environment or {})}
        command = [shutil.which("koka-syntax"), "server"]
        client = await ClientServerConfig(server_command=command, server_env=environment).start()
        clients.append(client)
        capabilities = lsp.ClientCapabilities()
        if declares:
            capabilities = client_capabilities("visual-studio-code")
            capabilities.general.position_encodings = [encoding]
        capabilities.experimental = extras
        folder = tmp_path / "my проект"
        folder.mkdir(exist_ok=True)
        editor = Editor(client, folder)
        root = folder.as_uri() if has_root else None
        params = lsp.InitializeParams(capabilities, root_uri=root, initialization_options=options)
        editor.offers = CONVERTER.unstructure((await client.initialize_session(params)).capabilities)
        return editor

    yield start_editor
    for client in clients:
        await client.shutdown_session()
        await client.stop()


@pytest.fixture
async def editor(start):
    return await start()
