import { bothNamespaces } from "../../java";
import { inPackage } from "../shared/results";

export function jaxRs(simpleNames: string): readonly string[] {
  return bothNamespaces(...inPackage("ws.rs", simpleNames));
}

export const QUARKUS = "org.jboss.resteasy.reactive";

export const PATH = jaxRs("Path");
export const HTTP_METHOD = jaxRs("HttpMethod");
export const ANY_VERB = "org.apache.cxf.jaxrs.ext.DefaultMethod";
export const VERBS = [
  ...jaxRs("GET POST PUT DELETE PATCH HEAD OPTIONS"),
  ...["io.dropwizard.jersey", "io.swagger.jaxrs", "org.apache.cxf.jaxrs.ext", "com.spotify.helios.master.http"].map(
    (name) => `${name}.PATCH`,
  ),
  ANY_VERB,
];
export const REST_CLIENT = "org.eclipse.microprofile.rest.client.inject.RegisterRestClient";
