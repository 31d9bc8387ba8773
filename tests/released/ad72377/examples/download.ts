import { cgi, reply } from "cgi-helper";

export default cgi(() => reply("n,square\n1,1\n2,4\n", { type: "text/csv", attachment: "carrés.csv" }));
