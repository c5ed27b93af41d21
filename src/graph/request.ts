export interface GraphRequest {
  query: string
  operationName?: string
  variables: Record<string, unknown>
}

export type GraphData = Record<string, unknown>
