// A real OpenID provider on loopback, under a path.
// Arguments: Mila's callback URL, the client authentication, Mila's public key as JWK, the ID token's algorithm.
import { generateKeyPairSync } from "node:crypto";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const [callback, authentication, publicKey, algorithm] = process.argv.slice(2);
const secret = "a secret: 100%+, and long enough to sign with";
const pair = algorithm === "RS256" ? generateKeyPairSync("rsa", { modulusLength: 2048 }) : generateKeyPairSync("ed25519");
const path = "/app/o/verein";
const server = createServer().listen(0, "127.0.0.1", () => {
  const issuer = `http://127.0.0.1:${server.address().port}${path}`;
  const proof = authentication === "private_key_jwt" ? { jwks: { keys: [JSON.parse(publicKey)] } } : { client_secret: secret };
  const handle = new Provider(issuer, {
    clients: [{ client_id: "mila", redirect_uris: [callback], token_endpoint_auth_method: authentication, ...proof }],
    clientDefaults: { id_token_signed_response_alg: algorithm },
    jwks: { keys: [pair.privateKey.export({ format: "jwk" })] },
    claims: { email: ["email", "email_verified"] },
    pkce: { required: () => true },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, email: `${sub}@example.org`, email_verified: true }) }),
  }).callback();
  server.on("request", (request, response) => {
    // Its sign-in form would load a font from the web.
    const end = response.end.bind(response);
    response.end = (body, ...rest) => end(typeof body === "string" ? body.replace(/@import url\(.*?\);/, (font) => " ".repeat(font.length)) : body, ...rest);
    if (!request.url.startsWith(path)) return response.writeHead(204).end();
    request.originalUrl = request.url;
    request.url = request.url.slice(path.length);
    handle(request, response);
  });
  console.log(issuer);
});
