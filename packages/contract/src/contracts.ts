import type { JsonSchema } from "./json-schema.ts";

export interface MethodContract {
  name: string;
  description?: string;
  streams: boolean;
  needsUser: boolean;
  /** True if a function of the application decides who may call. */
  hasPolicy: boolean;
  /** For an upload, `schema` and `mayBeUndefined` concern its items. */
  params: { name: string; schema: JsonSchema; isUpload: boolean; isOptional: boolean; mayBeUndefined: boolean }[];
  returns?: JsonSchema;
  mayReturnUndefined: boolean;
}

export interface HubContract {
  name: string;
  path: string;
  prefix: string;
  transports: string[];
  protocols: string[];
  pascalCaseForDotNet: boolean;
  needsUser: boolean;
  hasPolicy: boolean;
  methods: MethodContract[];
  clientMethods: MethodContract[];
}
