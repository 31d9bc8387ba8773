#!/usr/bin/python3
import os, sys
from urllib.parse import parse_qsl

query = sys.stdin.read() if os.environ["REQUEST_METHOD"] == "POST" else os.environ["QUERY_STRING"]
fields = dict(parse_qsl(query))
print("Content-Type: text/html\n")
if not fields:
    print('<form method="post"><input name="FirstNumber"><input name="SecondNumber"></form>')
    sys.exit()
try:
    print("<p>That makes", float(fields["FirstNumber"]) + float(fields["SecondNumber"]))
except ValueError:
    print("<p>Please give two numbers.")
