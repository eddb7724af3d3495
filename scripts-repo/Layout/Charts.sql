-- Sales as a line, a pie and bars
-- A chart shows the sum of each group of a level. Plain text leaves it out.
--;@chart line; PERIOD; SALES
--;@summary-only
--;@column PERIOD; heading=Month; show=MMM yy
--;@column SALES; heading=Sales
--;D #,##0; SALES
--;L0;Both years
--;L1;;PERIOD
--;S SALES; S
SELECT LAST_DAY(O.ORDERED) AS PERIOD, SUM(L.AMOUNT) AS SALES
FROM DEMO/ORDERS O JOIN DEMO/ORDER_LINES L ON L.ORDNO = O.ORDNO
GROUP BY LAST_DAY(O.ORDERED)
ORDER BY 1;

-- Sales by product group
--;@chart pie; CATEGORY; SALES
--;@chart bar; CATEGORY; SALES
--;@summary-only
--;HGroup;Sales
--;D #,##0.00; SALES
--;L0;All groups
--;L1;;CATEGORY
--;S SALES; S; %
SELECT I.CATEGORY, SUM(L.AMOUNT) AS SALES
FROM DEMO/ORDER_LINES L JOIN DEMO/ITEMS I ON I.ITEMNO = L.ITEMNO
GROUP BY I.CATEGORY
ORDER BY 1
