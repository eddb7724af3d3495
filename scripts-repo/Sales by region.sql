-- Sales by region and seller
-- The page that a manager asks for: a subtotal for each region and a grand total.
-- The scripts in "Learn" take the same directives one at a time.
--;? :YEAR; INTEGER; Year; 2026
--;tAlder & Finch: sales in &YEAR, in euros
--;t
--;HRegion;Seller;Customer;Orders;Sales;Margin
--;T B0; A1; -; S2; REGION; SELLER
--;D #,##0.00; SALES
--;D #,##0.00; MARGIN
--;L0;All regions
--;L1;Region &REGION;REGION
--;S ORDERS; S
--;S SALES; S
--;S MARGIN; S
--;sTotal
--;P A4; FS9; P
SELECT C.REGION, S.NAME AS SELLER, C.NAME AS CUSTOMER,
       SMALLINT(COUNT(DISTINCT O.ORDNO)) AS ORDERS,
       DECIMAL(SUM(L.AMOUNT), 11, 2) AS SALES,
       DECIMAL(SUM(L.AMOUNT - L.QUANTITY * I.COST), 9, 2) AS MARGIN
FROM DEMO/ORDERS O
JOIN DEMO/ORDER_LINES L ON L.ORDNO = O.ORDNO
JOIN DEMO/ITEMS I ON I.ITEMNO = L.ITEMNO
JOIN DEMO/CUSTOMERS C ON C.CUSTNO = O.CUSTNO
JOIN DEMO/STAFF S ON S.EMPNO = C.SELLER
WHERE YEAR(O.ORDERED) = :YEAR
GROUP BY C.REGION, S.NAME, C.NAME
ORDER BY C.REGION, S.NAME, SALES DESC
