-- Payments due in a period
-- category: Prompts
-- DUE holds 1261201 for 1 December 2026. DATE AS CYYMMDD asks for a date and binds that number.
--;? :FROM; DATE AS CYYMMDD; Due from; 2026-12-01
--;? :TO; DATE AS CYYMMDD; Due to; 2026-12-15
--;tDue from &FROM to &TO
--;HOrder;Customer;Due
--;@column DUE; date=CYYMMDD
SELECT O.ORDNO, C.NAME, O.DUE
FROM DEMO/ORDERS O
JOIN DEMO/CUSTOMERS C ON C.CUSTNO = O.CUSTNO
WHERE O.DUE BETWEEN :FROM AND :TO
ORDER BY O.DUE, O.ORDNO
