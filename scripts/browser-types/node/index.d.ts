// Stands in for Node's types in browser code, where some libraries' own types would bring them in.
export {}
