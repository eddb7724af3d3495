-- Orders of last month
-- category: Prompts
-- The defaults follow the calendar, which suits a scheduled run. You can also type *TODAY-7 or *YEARSTART.
--;? :FROM; DATE; From; *MONTHSTART-1M
--;? :TO; DATE; To; *MONTHEND-1M
--;? :WHO; UPPER; Prepared by; *USER
--;tFrom &FROM to &TO, prepared by &WHO
--;HCustomer;Orders
SELECT C.NAME, INTEGER(COUNT(O.ORDNO)) AS ORDERS
FROM DEMO/CUSTOMERS C
LEFT JOIN DEMO/ORDERS O ON O.CUSTNO = C.CUSTNO AND O.ORDERED BETWEEN :FROM AND :TO
GROUP BY C.NAME
ORDER BY C.NAME
