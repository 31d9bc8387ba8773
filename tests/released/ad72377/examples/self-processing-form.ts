import { cgi, checkboxGroup, dumpFields, form, menu, page, submit, textField } from "cgi-helper";

export default cgi((request) =>
  page(
    "Order a pizza",
    form(
      textField("name", { label: "Your name" }),
      menu("size", { label: "Size", values: ["small", "large"] }),
      checkboxGroup("topping", { label: "Toppings", values: ["cheese", "olives"], default: "cheese" }),
      submit("Order"),
    ),
    request.submitted && dumpFields(request.fields),
  ),
);
