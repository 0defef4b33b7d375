// The job protocol, as the page, the routes and the tests use it.
export * from "@gridlens/operations/remote/protocol";
export * from "@gridlens/operations/remote/read-answer";
