-- Open orders and when their payment is due
-- Old files keep a date as the number CYYMMDD, where C is 0 for 19xx and 1 for 20xx.
-- Adding 19000000 gives YYYYMMDD, and with a time of day after it Db2 reads that as a date.
--;HOrder;Customer;Ordered;Due, as stored;Due;Weekday;Remind on
--;T B0; A0; -; S2
--;D 0; DUE
WITH WAITING AS (
  SELECT ORDNO, CUSTNO, ORDERED, DUE,
         DATE(TIMESTAMP(DIGITS(DECIMAL(DUE + 19000000, 8, 0)) CONCAT '000000')) AS DUE_DATE
  FROM DEMO/ORDERS
  WHERE SHIPPED IS NULL
)
SELECT W.ORDNO, C.NAME, W.ORDERED, W.DUE, W.DUE_DATE, DAYNAME(W.DUE_DATE) AS WEEKDAY, W.DUE_DATE + 14 DAYS AS REMIND
FROM WAITING W
JOIN DEMO/CUSTOMERS C ON C.CUSTNO = W.CUSTNO
ORDER BY W.ORDNO
