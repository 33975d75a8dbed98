// Serves the app over HTTP/2. It takes the app's port, reads a certificate, and prints its own port.
import { get } from "node:http";
import { createSecureServer } from "node:http2";
import { createInterface } from "node:readline";

function forward({ url: path, headers }, response) {
  const ask = { host: "127.0.0.1", port: process.argv[2], path, headers: { "accept-encoding": "gzip" } };
  Object.assign(ask.headers, { host: headers[":authority"], "x-forwarded-proto": "https" });
  get(ask, (answer) => {
    const { connection: _, "keep-alive": __, "transfer-encoding": ___, ...kept } = answer.headers;
    answer.pipe(response.writeHead(answer.statusCode, kept));
  });
}

createInterface({ input: process.stdin }).once("line", (certificate) => {
  const server = createSecureServer(JSON.parse(certificate), forward);
  server.listen(0, "127.0.0.1", () => console.log(String(server.address().port)));
});
