"""The installed Common Lisp kernel against Jupyter's own conformance tests and kernel manager."""

import signal
import unittest

import jupyter_kernel_test
from jupyter_client.manager import start_new_kernel

KERNEL = "conslab-common-lisp"
PATIENCE = 60


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = KERNEL
    language_name = "common-lisp"
    file_extension = ".lisp"
    code_hello_world = '(princ "hello, world")'
    code_stderr = '(warn "careful")'
    code_generate_error = "(car 5)"
    code_execute_result = [
        {"code": "(+ 1 2)", "result": "3"},
        {"code": "(floor 7 2)", "result": "3\n1"},
        {"code": '(j:html "<b>x</b>")', "mime": "text/html", "result": "<b>x</b>"},
    ]
    code_display_data = [
        {"code": '(j:display (j:markdown "*x*"))', "mime": "text/markdown"},
        {"code": "(j:json '(1 2) :display t)", "mime": "application/json"},
    ]
    code_clear_output = "(j:clear)"
    completion_samples = [{"text": "(mapca", "matches": {"mapcar", "mapcan"}}]
    complete_code_samples = ["1", "(list #\\( 2)"]
    incomplete_code_samples = ["(defun f (x)", '"open']
    invalid_code_samples = ["(a))"]
    code_inspect_sample = "mapcar"
    code_history_pattern = "(+ ? 2*"
    supported_history_operations = ("tail", "range", "search")


class Management(unittest.TestCase):
    def setUp(self) -> None:
        self.manager, self.client = start_new_kernel(kernel_name=KERNEL)
        self.addCleanup(self.manager.shutdown_kernel)
        self.addCleanup(self.client.stop_channels)

    def run_cell(self, code: str, **options: object) -> dict:
        options.setdefault("output_hook", lambda message: None)
        return self.client.execute_interactive(code, timeout=PATIENCE, **options)["content"]

    def test_both_kinds_of_interrupt_stop_a_loop(self) -> None:
        for interrupt in (self.manager.interrupt_kernel, lambda: self.manager.signal_kernel(signal.SIGINT)):
            reply = self.run_cell(
                "(princ 1) (loop)",
                output_hook=lambda message, stop=interrupt: message["msg_type"] == "stream" and stop(),
            )
            self.assertEqual("INTERRUPT", reply["ename"])

    def test_a_prompt_is_answered(self) -> None:
        reply = self.run_cell(
            "(defvar *n* (read))",
            allow_stdin=True,
            stdin_hook=lambda message: self.client.input("41"),
            user_expressions={"next": "(1+ *n*)"},
        )
        self.assertEqual("42", reply["user_expressions"]["next"]["data"]["text/plain"])

    def test_a_restart_forgets_definitions(self) -> None:
        self.run_cell("(defvar *old* 1)")
        self.manager.restart_kernel()
        self.client.wait_for_ready(PATIENCE)
        reply = self.run_cell("*old*")
        self.assertEqual(("UNBOUND-VARIABLE", 1), (reply["ename"], reply["execution_count"]))
