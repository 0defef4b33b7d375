/** Whether this is `gridlens.html`, the page as one file, which has no server. */
export const STANDALONE: boolean = import.meta.env.MODE === "standalone";
