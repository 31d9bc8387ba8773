import { cgi, redirect } from "cgi-helper";

export default cgi(() => redirect("../index.html", { status: 301, absolute: true }));
