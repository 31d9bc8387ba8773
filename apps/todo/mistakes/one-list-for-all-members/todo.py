#!/usr/bin/env python3
# Wrong on purpose, for `cgi-lab verify`. Its folder names the mistake.
import hashlib
import os
import secrets
import sqlite3
import sys
from html import escape
from http.cookies import SimpleCookie
from urllib.parse import parse_qsl

db = sqlite3.connect(os.path.join(os.environ.get("CGI_DATA_DIR", "."), "todo.db"), isolation_level=None)
db.executescript("""
create table if not exists users (name text primary key, salt text, hash text);
create table if not exists sessions (token text primary key, name text);
create table if not exists items (id integer primary key, owner text, text text, done integer);
""")


def scramble(password, salt):
    return hashlib.pbkdf2_hmac("sha256", password.encode(), salt.encode(), 20000).hex()


def show(body):
    print("Content-Type: text/html; charset=utf-8\n\n<title>Chores</title>" + body)
    sys.exit()


def go_back(cookie=None):
    if cookie:
        print("Set-Cookie: " + cookie)
    print("Status: 303 See Other\nLocation: " + os.environ["SCRIPT_NAME"] + "\n")
    sys.exit()


def form(action, inside):
    return f'<form method="post"><input type="hidden" name="action" value="{action}">{inside}<button>{action}</button></form>'


def front_door(note=""):
    boxes = '<input name="user"><input name="password" type="password">'
    show(note + form("login", boxes) + form("signup", boxes))


def let_in(name):
    token = secrets.token_hex(16)
    db.execute("insert or replace into sessions values (?, ?)", (token, name))
    go_back(f"sid={token}; HttpOnly")


fields = dict(parse_qsl(sys.stdin.read(int(os.environ.get("CONTENT_LENGTH") or 0))))
action, name, password = (fields.get(key, "") for key in ("action", "user", "password"))
cookie = SimpleCookie(os.environ.get("HTTP_COOKIE", "")).get("sid")
token = cookie.value if cookie else ""
(me,) = db.execute("select name from sessions where token = ?", (token,)).fetchone() or (None,)
account = db.execute("select salt, hash from users where name = ?", (name,)).fetchone()

if action == "signup":
    if account or not name:
        front_door("Pick another name.")
    salt = secrets.token_hex(8)
    db.execute("insert or replace into users values (?, ?, ?)", (name, salt, scramble(password, salt)))
    let_in(name)
if action == "login":
    if not account or scramble(password, account[0]) != account[1]:
        front_door("No luck.")
    let_in(name)
if not me:
    front_door()

if action == "logout":
    db.execute("delete from sessions where token = ?", (token,))
    go_back("sid=; Max-Age=0")
if action == "add":
    db.execute("insert into items values (null, ?, ?, 0)", (me, fields.get("text", "")))
if action == "save":
    values = (fields.get("text", ""), "done" in fields, fields.get("id"), me)
    db.execute("update items set text = ?, done = ? where id = ? and owner = ?", values)
if action == "delete":
    db.execute("delete from items where id = ? and owner = ?", (fields.get("id"), me))
if action:
    go_back()

wanted = dict(parse_qsl(os.environ.get("QUERY_STRING", ""))).get("id")
for id, text, done in db.execute("select id, text, done from items where owner = ? and id = ?", (me, wanted)):
    hidden = f'<input type="hidden" name="id" value="{id}">'
    box = f'<input type="checkbox" name="done" {"checked" if done else ""}>'
    show(form("save", f'{hidden}<input name="text" value="{escape(text)}">{box}') + form("delete", hidden))

rows = db.execute("select id, text from items where ? is not null order by id", (me,))
items = "".join(f'<li><a href="?id={id}">{escape(text)}</a>' for id, text in rows)
show(f"<ol>{items}</ol>" + form("add", '<input name="text">') + form("logout", ""))
