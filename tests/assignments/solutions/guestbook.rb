#!/usr/bin/ruby
require 'cgi'
require 'json'

cgi = CGI.new
entries = File.exist?("book.json") ? JSON.parse(File.read("book.json")) : []
if cgi.request_method == "POST" && cgi["message"] != ""
  entries.unshift([cgi["name"], cgi["message"]])
  File.write("book.json", JSON.generate(entries))
end
print "Content-Type: text/html\n\n"
puts '<form method="post"><input name="name"><textarea name="message"></textarea></form>'
entries.each { |name, message| puts "<p><b>#{CGI.escapeHTML(name)}</b> #{CGI.escapeHTML(message)}</p>" }
