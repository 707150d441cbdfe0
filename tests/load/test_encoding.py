"""The directive encoding/1."""

import loading


class Encoding(loading.TestCase):
    def test_an_unknown_encoding_is_reported_and_changes_nothing(self):
        result = self.load(":- encoding(morse).\np('é').\n", "p(X), write(X)")
        self.check(result, 1, "é", r"domain_error\(encoding,morse\)")
