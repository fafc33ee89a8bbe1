export * from "../report/names";
