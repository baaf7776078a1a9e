"""What no well-made client would send, written straight to the server's input."""

import json
import os
import re
import subprocess

INITIALIZE = {"id": "start", "method": "initialize", "params": {"capabilities": {}}}
SHUTDOWN = {"id": "stop", "method": "shutdown"}
EXIT = {"method": "exit"}
FILE = {"textDocument": {"uri": "untitled:a"}}


def frame(message):
    body = message if isinstance(message, bytes) else json.dumps({"jsonrpc": "2.0", **message}).encode()
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


def opening(text, uri="untitled:a"):
    item = {"uri": uri, "languageId": "koka", "version": 1, "text": text}
    return {"method": "textDocument/didOpen", "params": {"textDocument": item}}


def responses_in(output):
    received = [json.loads(body) for body in re.split(rb"Content-Length: \d+\r\n\r\n", output)[1:]]
    return [it for it in received if "id" in it]


def exchange(*messages, then=b"", awaited=None):
    """The exit status and the output. The input stays open until the response to the awaited id has come."""
    with subprocess.Popen(["koka-syntax", "server"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        server.stdin.write(b"".join(map(frame, messages)) + then)
        server.stdin.flush()
        output = b""
        while awaited and b'"id":' + json.dumps(awaited).encode() not in output:
            output += (more := os.read(server.stdout.fileno(), 1 << 16))
            assert more, "the server ended without the response"
        output += server.communicate(timeout=60)[0]
    return server.returncode, output


def serve(*messages, then=b"", awaited=None):
    """The exit status, and each response's error code or result by its id."""
    status, output = exchange(*messages, then=then, awaited=awaited)
    responses = responses_in(output)
    by_id = {it["id"]: it["error"]["code"] if "error" in it else it["result"] for it in responses}
    assert len(by_id) == len(responses)
    return status, by_id


def test_the_order_of_initialize_shutdown_and_exit():
    early, again, late = ({**INITIALIZE, "id": name} for name in ("early", "again", "late"))
    status, got = serve({**early, "method": "shutdown"}, INITIALIZE, again, SHUTDOWN, late, EXIT)
    assert (status, got["early"], got["again"], got["stop"], got["late"]) == (0, -32002, -32600, None, -32600)
    assert serve(INITIALIZE, EXIT)[0] == serve(INITIALIZE)[0] == 1


def test_a_malformed_message_fails_alone():
    status, got = serve(
        INITIALIZE,
        b'{"id": 1, "method"',
        {"id": 2},
        {"id": 3, "method": "no/such"},
        {"id": 4, "method": "textDocument/rename", "params": {}},
        {"id": 5, "method": "textDocument/foldingRange", "params": FILE},
        {"id": 6.5, "method": "shutdown"},
        {"method": "$/unknown"},
        {"method": "textDocument/didChange", "params": 7},
        then=b"Content-Length: many\r\n\r\n{}" + frame(SHUTDOWN),
        awaited="stop",
    )
    assert [got[key] for key in (None, 2, 3, 4, 5, 6.5)] == [-32700, -32600, -32601, -32602, -32602, -32600]
    assert status == 0
    assert serve(INITIALIZE, then=b"Content-Length: 999999999999999\r\n\r\n{")[0] == 1


def test_half_a_surrogate_pair_keeps_its_width():
    symbols = {"id": 1, "method": "textDocument/documentSymbol", "params": FILE}
    _, got = serve(INITIALIZE, opening('val a = "\ud83d\\ud83d😀"; val b = 1'), symbols, awaited=1)
    assert got[1][1]["location"]["range"]["start"]["character"] == 21


def test_a_cancelled_request_gets_one_response():
    slow, waiting = ({"id": id, "method": "textDocument/foldingRange", "params": FILE} for id in (1, 2))
    cancel = {"method": "$/cancelRequest", "params": {"id": 2}}
    text = opening("val x = 1\n" * 100_000)
    _, got = serve(INITIALIZE, text, slow, waiting, cancel, cancel, SHUTDOWN, awaited="stop")
    assert (got[1], got[2]) == ([], -32800)


def test_the_queue_is_dropped_when_the_input_closes():
    requests = [{"id": id, "method": "textDocument/foldingRange", "params": FILE} for id in range(5000)]
    _, got = serve(INITIALIZE, opening("val x = f(1)\n" * 100_000), *requests)
    assert len(got) < len(requests) / 2


def test_the_old_way_to_name_the_workspace_counts_unless_it_is_the_home(tmp_path, monkeypatch):
    (tmp_path / "a.kk").write_text("val x = 1\n")
    start = {**INITIALIZE, "params": {"capabilities": {}, "rootUri": None, "rootPath": str(tmp_path)}}
    symbols = {"id": 1, "method": "workspace/symbol", "params": {"query": ""}}
    assert len(serve(start, symbols, awaited=1)[1][1]) == 1
    monkeypatch.setenv("HOME", str(tmp_path))
    assert serve(start, symbols, awaited=1)[1][1] == []


def test_no_progress_is_sent_for_a_token_that_the_editor_has_not_accepted(tmp_path):
    for index in range(100):
        (tmp_path / f"m{index}.kk").write_text("import main\nval x = one\n")
    params = {"capabilities": {"window": {"workDoneProgress": True}}, "rootUri": tmp_path.as_uri()}
    uri = (tmp_path / "main.kk").as_uri()
    place = {"textDocument": {"uri": uri}, "position": {"line": 0, "character": 8}}
    question = {**place, "context": {"includeDeclaration": True}}
    references = {"id": 1, "method": "textDocument/references", "params": question}
    _, output = exchange({**INITIALIZE, "params": params}, opening("pub val one = 1", uri), references, awaited=1)
    assert b"window/workDoneProgress/create" in output
    assert b"$/progress" not in output
