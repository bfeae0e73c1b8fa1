import { inPackage } from "../shared/results";

export const WEB = "org.springframework.web.bind.annotation";
const SERVICE = "org.springframework.web.service.annotation";

export const REST_CONTROLLER = `${WEB}.RestController`;
export const CONTROLLERS = [
  REST_CONTROLLER,
  "org.springframework.stereotype.Controller",
  ...inPackage("org.springframework.data.rest.webmvc", "RepositoryRestController BasePathAwareController"),
];
export const RESPONSE_BODY = [REST_CONTROLLER, `${WEB}.ResponseBody`];
export const RESPONSE_STATUS = `${WEB}.ResponseStatus`;
export const ALIAS_FOR = "org.springframework.core.annotation.AliasFor";
export const FEIGN_CLIENT = [
  "org.springframework.cloud.openfeign.FeignClient",
  "org.springframework.cloud.netflix.feign.FeignClient",
];

export const EXCHANGES = inPackage(
  SERVICE,
  "HttpExchange GetExchange PostExchange PutExchange PatchExchange DeleteExchange",
);
export const MAPPINGS = [
  ...inPackage(WEB, "RequestMapping GetMapping PostMapping PutMapping PatchMapping DeleteMapping"),
  ...EXCHANGES,
];
