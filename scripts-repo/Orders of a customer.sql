-- Orders of a customer
-- category: Sales
-- One customer's year, month by month. "Sales review" drills down to this script.
--;? :CUSTNO; DECIMAL; Customer; 2010
--;@choices-from CUSTNO; SELECT CUSTNO, NAME FROM DEMO/CUSTOMERS ORDER BY NAME
--;? :YEAR; INTEGER; Year; 2026
--;@choices YEAR; 2026; 2025
--;P A4; FS8.5; P; LM16; RM16; TM14; BM12
--;@page-head Alder & Finch; &NAME, &YEAR; Amounts in euros
--;@page-foot Printed &DATE by &USER; ; Page &PAGE of &PAGES
--;t&NAME, &CITY (customer &CUSTNO)
--;t
--;@chart line; PERIOD; SALES
--;@column PERIOD; heading=Month; show=MMM
--;@column ORDNO; heading=Order; align=left; width=8
--;@column ORDERED; heading=Ordered; show=d MMM yyyy; width=12
--;@column SHIPPED; heading=Shipped; show=d MMM yyyy; width=12
--;@column DUE; heading=Payment due; date=CYYMMDD; show=d MMM yyyy; width=12
--;@column REMARK; heading=Remark; width=31
--;@column SALES; heading=Sales
--;D #,##0.00; SALES
--;@highlight SHIPPED; IS NULL; orange bold
--;O NAME; CITY; PERIOD
--;T B0; A1; open; S2
--;L0;Orders in &YEAR: &ROWS(SALES), on average &AVG(SALES)
--;L1;&PERIOD &YEAR;PERIOD
--;S SALES; S
--;sTotal
SELECT C.NAME, C.CITY, LAST_DAY(O.ORDERED) AS PERIOD, O.ORDNO, O.ORDERED, O.SHIPPED, O.DUE,
       COALESCE(O.REMARK, '') AS REMARK, DECIMAL(SUM(L.AMOUNT), 11, 2) AS SALES
FROM DEMO/ORDERS O
JOIN DEMO/ORDER_LINES L ON L.ORDNO = O.ORDNO
JOIN DEMO/CUSTOMERS C ON C.CUSTNO = O.CUSTNO
WHERE O.CUSTNO = :CUSTNO AND YEAR(O.ORDERED) = :YEAR
GROUP BY C.NAME, C.CITY, O.ORDNO, O.ORDERED, O.SHIPPED, O.DUE, O.REMARK
ORDER BY O.ORDERED, O.ORDNO
