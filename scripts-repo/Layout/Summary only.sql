-- The last quarter's sales by product, without the order lines
-- One line for each group, with a column for each figure.
--;@summary-only
--;@rules
--;HGroup;Item;Sales
--;T B0; A1; -; S3
--;D #,##0.00; AMOUNT
--;L0;All products
--;L1;&CATEGORY;CATEGORY
--;L2;&TITLE;TITLE
--;S AMOUNT; S; A; N; %
--;sTotal; Average; ; ; ; ; ; Lines; Share
SELECT I.CATEGORY, I.TITLE, L.AMOUNT
FROM DEMO/ORDER_LINES L JOIN DEMO/ITEMS I ON I.ITEMNO = L.ITEMNO
JOIN DEMO/ORDERS O ON O.ORDNO = L.ORDNO
WHERE O.ORDERED >= '2026-10-01'
ORDER BY I.CATEGORY, I.TITLE
