import { createServer } from "node:http";

/** A server on loopback that keeps what it is sent. Under /closed it does not allow other origins. */
export async function startEchoServer() {
  const received = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    if (!request.url.startsWith("/closed")) {
      for (const name of ["Allow-Origin", "Allow-Methods", "Expose-Headers"])
        response.setHeader(`Access-Control-${name}`, "*");
      response.setHeader("Access-Control-Allow-Headers", "*, Authorization");
    }
    if (request.method === "OPTIONS") return response.end();
    const { method, url, headers } = request;
    const form = () => new Response(body, { headers: { "content-type": headers["content-type"] } }).formData();
    received.push({ method, url, headers, body, form });
    response.writeHead(201, { "Content-Type": "application/json", "X-Trace": "abc" });
    response.end('{"id":9007199254740993,"lines":[]}');
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    received,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
